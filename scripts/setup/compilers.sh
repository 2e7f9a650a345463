# What runs the programs in programs/. Only their tests need these.

ensure_python() {
  python3 -c "" 2>/dev/null || system_install "Python 3" debian="python3" \
    ubuntu="sudo apt-get install python3" \
    fedora="sudo dnf install python3" \
    macos="brew install python"
}

ensure_cpp() {
  g++ --version >/dev/null 2>&1 || system_install "A C++ compiler" debian="g++" \
    ubuntu="sudo apt-get install g++" \
    fedora="sudo dnf install gcc-c++" \
    macos="xcode-select --install"
}

# macOS has a javac that only asks for Java to be installed, so being on PATH is not enough.
ensure_jdk() {
  javac -version >/dev/null 2>&1 || system_install "A Java compiler" debian="default-jdk-headless" \
    ubuntu="sudo apt-get install default-jdk-headless" \
    fedora="sudo dnf install java-latest-openjdk-devel" \
    macos="brew install --cask temurin"
}
