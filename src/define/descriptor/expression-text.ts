// Expressions as messages give them: in the keys and values of an input.
import { quoted } from "../json.ts";
import type { Amount, Test } from "./expression.ts";

export function testText(test: Test): string {
  switch (test.op) {
    case "is":
      return `${test.field.join(".")} is ${test.values.map(quoted).join(" or ")}`;
    case "between": {
      const bounds = [
        test.min === undefined ? "" : `at least ${test.min}`,
        test.max === undefined ? "" : `at most ${test.max}`,
      ];
      return `${test.field.join(".")} is ${bounds.filter(Boolean).join(" and ")}`;
    }
    case "bit":
      return `bit ${test.bit} of ${test.field.join(".")} is 1`;
    case "present":
      return `${test.field.join(".")} is sent`;
    case "not":
      return testText(test.test).replace(" is ", " is not ");
    case "all":
      return test.tests.map(testText).join(" and ");
    case "any":
      return test.tests.map(testText).join(", or ");
  }
}

export function amountText(amount: Amount): string {
  switch (amount.op) {
    case "constant":
      return String(amount.value);
    case "value":
      return amount.field.join(".");
    case "bitsSet":
      return `the bits set in ${amount.field.join(".")}`;
    case "sum":
      return `(${amount.amounts.map(amountText).join(" + ")})`;
    case "product":
      return amount.amounts.map(amountText).join(" × ");
  }
}
