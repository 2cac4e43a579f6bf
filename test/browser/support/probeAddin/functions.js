/* global CustomFunctions, Office */
window.rate = 1;

const refuse = (message) => new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);

CustomFunctions.associate("ARGUMENTS", (first, second, third) => JSON.stringify([first, second, third]));
CustomFunctions.associate("ECHO", (matrix) => matrix);
CustomFunctions.associate("SCALED", async ([[amount]]) => amount * window.rate);
CustomFunctions.associate("COUNTUP", ([[count]]) => Array.from({ length: count }, (_, index) => [index + 1, "x"]));
CustomFunctions.associate("REFUSE", ([[message]]) => Promise.reject(refuse(message)));
CustomFunctions.associate("MIXED", () => [[1, refuse("second"), null]]);
Office.onReady();
