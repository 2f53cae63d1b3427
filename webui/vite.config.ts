import { defineConfig } from "vitest/config";

export default defineConfig({
  build: {
    outDir: "target/classes/webroot",
    emptyOutDir: true,
    // The server's content security policy refuses fonts in data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
  },
  server: {
    // The Host header is passed on unchanged, because the server compares it with Origin.
    proxy: { "/api": { target: "http://127.0.0.1:8080", changeOrigin: false, ws: true } },
  },
  test: { include: ["test/**/*.test.ts"] },
});
