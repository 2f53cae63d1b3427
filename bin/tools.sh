# shellcheck shell=bash
# Checks for the tools that the scripts beside this file need. Sourced, not run.

fail() {
  echo "swarmpca: $*" >&2
  exit 2
}

java_command=${JAVA_HOME:+$JAVA_HOME/bin/}java

need_java() {
  command -v "$java_command" >/dev/null ||
    fail "Java was not found. Install a JDK, version 17 or later, or set JAVA_HOME to one."
}

need_java_17() {
  local major
  major=$("$java_command" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ] ||
    fail "This Java is too old or does not start. Install JDK 17 or later, or set JAVA_HOME to one."
}

need_build_tools() {
  need_java
  need_java_17
  command -v "${java_command}c" >/dev/null ||
    fail "Building needs a JDK, but this Java has no compiler. Install JDK 17 or later."
  command -v mvn >/dev/null ||
    fail "Building needs Maven 3.8 or later. Install it (apt install maven, brew install maven)."
  if ! command -v node >/dev/null || ! command -v npm >/dev/null; then
    fail "Building the page needs Node.js 20.19 or later, with npm. Install it from nodejs.org."
  fi
  node -e 'const [a, b] = process.versions.node.split(".").map(Number);
    process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' ||
    fail "Node.js $(node --version) is too old. Install 20.19, or 22.12 or later, from nodejs.org."
}
