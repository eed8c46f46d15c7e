"use strict";

const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const settings = workspace.getConfiguration("weir");
  client = new LanguageClient(
    "weir",
    "Weir",
    { command: settings.get("command"), args: ["lsp", ...settings.get("options")] },
    {
      documentSelector: [{ language: "weir" }, { language: "acl2" }, { scheme: "file", pattern: "**/*.{hs,lhs}" }],
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
