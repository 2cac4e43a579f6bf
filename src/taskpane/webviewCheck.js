// ES5, and copied as it is: it must run in the old webviews that cannot parse the bundles.
(function () {
  function hasLookbehind() {
    try {
      return new RegExp("(?<=a)b").test("ab");
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 has no catch without a binding
    } catch (error) {
      return false;
    }
  }
  if (!Object.hasOwn || !hasLookbehind()) document.getElementById("unsupported").removeAttribute("hidden");
})();
