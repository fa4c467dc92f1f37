import { Uri, type Webview } from 'vscode';

/** The preview's HTML. It holds nothing of the user's, and may load only the extension's own files. */
export function pageFor(webview: Webview, dist: Uri): string {
  const source = webview.cspSource;
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  const nonce = crypto.randomUUID();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src ${source}; font-src ${source}; script-src 'nonce-${nonce}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Backstack preview</title>
    <link rel="stylesheet" href="${asset('preview.css')}">
  </head>
  <body>
    <div id="root"></div>
    <script nonce="${nonce}" src="${asset('preview.js')}"></script>
  </body>
</html>`;
}
