// Answers VS Code's requests for references in Python from the real Pyright.
const { spawn } = require("node:child_process");
const { createMessageConnection } = require("vscode-jsonrpc/node");
const vscode = require("vscode");

/** Resolves to what stops it. */
exports.startPyright = async function (folder) {
  const server = spawn(process.execPath, [require.resolve("pyright/langserver.index.js"), "--stdio"], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const workspaceFolders = [{ uri: folder.toString(), name: "project" }];
  await connection.sendRequest("initialize", { processId: process.pid, workspaceFolders, capabilities: {} });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("workspace/didChangeConfiguration", { settings: {} });
  const provider = vscode.languages.registerReferenceProvider("python", {
    async provideReferences(document, { line, character }) {
      const textDocument = { uri: document.uri.toString() };
      const opened = { ...textDocument, languageId: "python", version: document.version, text: document.getText() };
      await connection.sendNotification("textDocument/didOpen", { textDocument: opened });
      const request = { textDocument, position: { line, character }, context: { includeDeclaration: true } };
      const found = await connection.sendRequest("textDocument/references", request);
      await connection.sendNotification("textDocument/didClose", { textDocument });
      return (found ?? []).map(
        ({ uri, range: { start, end } }) =>
          new vscode.Location(
            vscode.Uri.parse(uri),
            new vscode.Range(start.line, start.character, end.line, end.character),
          ),
      );
    },
  });
  return () => {
    provider.dispose();
    connection.dispose();
    server.kill();
  };
};
