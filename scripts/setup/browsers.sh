# The browsers and drivers that the tests use. scripts/find-program.js says where it looks.

finds() { node "$PROJECT/scripts/find-program.js" "$@" >/dev/null 2>&1; }

ensure_chromium() {
  finds chromium chromedriver ||
    system_install "Chromium or its driver" "chromium chromium-driver fonts-dejavu-core" \
      "brew install --cask google-chrome chromedriver" "chromium chromedriver"
}

ensure_other_browsers() {
  finds firefox || system_install "Firefox" "firefox-esr" "brew install --cask firefox" "firefox"
  finds webkitdriver xvfb ||
    system_install "WebKitGTK's driver or xvfb-run" "webkit2gtk-driver xvfb xauth" \
      "(WebKitGTK runs on Linux only; use make test here)" "webkitgtk6.0 xorg-x11-server-Xvfb"
}
