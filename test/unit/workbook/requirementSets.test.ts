import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const ROOT = join(__dirname, "../../..");

/** Each Office member that the workbook layer uses, with the requirement set that Microsoft's typings give it. */
function membersUsed() {
  const files = ts.sys.readDirectory(join(ROOT, "src/workbook"), [".ts"]);
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8")).compilerOptions,
    ROOT,
  );
  const program = ts.createProgram([...files, join(ROOT, "src/functions/inWorkbook.ts")], {
    ...options,
    typeRoots: [join(ROOT, "node_modules/@types")],
  });
  const checker = program.getTypeChecker();
  const members = new Map();
  const visit = (node) => {
    const symbol = ts.isBindingElement(node)
      ? checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText())
      : checker.getSymbolAtLocation(node);
    const [declaration] = symbol?.declarations ?? [];
    if (declaration?.getSourceFile().fileName.includes("@types/")) {
      const comment = declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth());
      const [, set, version] = /\[Api set: (\w+) ([\w.]+)/.exec(comment) ?? [];
      if (set) members.set(checker.getFullyQualifiedName(symbol), { set, version });
    }
    ts.forEachChild(node, visit);
  };
  program.getRootFileNames().forEach((name) => visit(program.getSourceFile(name)));
  return members;
}

test("every Office member used is in a requirement set that the manifest declares", () => {
  const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
  const declared = new Map(
    [...manifest.matchAll(/<Set Name="(\w+)" MinVersion="1\.(\d+)"/g)].map(([, set, minor]) => [set, Number(minor)]),
  );
  const members = membersUsed();
  expect(members.get("Excel.Worksheet.pageLayout")).toEqual({ set: "ExcelApi", version: "1.9" });
  const beyond = [...members].filter(([, { set, version }]) => !(Number(version.split(".")[1]) <= declared.get(set)));
  expect(beyond).toEqual([]);
});
