import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["target/", "**/node_modules/", "**/test-results/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { files: ["end2end/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["build/**", "public/**", "src/**"], languageOptions: { globals: { ...globals.browser, ...globals.serviceworker } } },
];
