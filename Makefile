SHELL := bash
# Runs a command with the project's toolchain first on PATH.
TOOLS := bash scripts/with-tools.sh
# The tests and benchmarks import the page's TypeScript.
NODE := $(TOOLS) node --import tsx
NODE_TEST := $(NODE) --test --test-force-exit --test-concurrency=2
FUZZ := --manifest-path fuzz/Cargo.toml

.PHONY: run site build check test test-browsers bench lint format soak fuzz clean
.PHONY: setup-run setup-build setup-check setup-test setup-browsers setup-bench
.NOTPARALLEL:

run: site
	@$(TOOLS) node scripts/serve.js

site: setup-run
	@$(TOOLS) node scripts/build-engine.js
	@$(TOOLS) node scripts/build-site.js

build: setup-build site
	$(TOOLS) node scripts/build-package.js

# The quick loop. It leaves a draft module in target/, and dist/ as it was.
check: lint
	$(TOOLS) cargo test --locked
	$(NODE_TEST) tests/unit/*.test.js

# The linters need the module's types, and then the tests use the real build.
test: setup-test lint build
	$(TOOLS) tsc -p bench
	$(TOOLS) cargo test --locked
	$(TOOLS) node scripts/test-wasm.js
	$(NODE_TEST) tests/unit/*.test.js tests/api/*.test.js
	$(NODE_TEST) tests/page/*.test.js

test-browsers: setup-browsers build
	$(NODE) --test --test-force-exit --test-concurrency=1 tests/browsers/*.test.js

lint: setup-check
	JOSEPHUS_DRAFT=1 $(TOOLS) node scripts/build-engine.js
	$(TOOLS) cargo fmt --check
	$(TOOLS) cargo fmt --check $(FUZZ)
	$(TOOLS) cargo clippy --locked --all-targets -- -D warnings
	$(TOOLS) cargo clippy --locked --all-targets --features bench --target wasm32-unknown-unknown -- -D warnings
	$(TOOLS) cargo clippy --locked --lib --target wasm32-unknown-unknown -- -D warnings
	$(TOOLS) cargo clippy $(FUZZ) --no-default-features --target-dir target -- -D warnings
	$(TOOLS) prettier --check --log-level warn .
	$(TOOLS) oxlint --deny-warnings
	$(TOOLS) tsc
	$(TOOLS) tsc -p www/offline

format: setup-check
	$(TOOLS) cargo fmt
	$(TOOLS) cargo fmt $(FUZZ)
	$(TOOLS) prettier --write --log-level warn .

bench: setup-bench build
	$(NODE) bench/engine.js
	$(NODE) bench/hull.js
	$(NODE) bench/crossovers.js
	$(NODE) bench/gmp.js
	$(NODE) bench/games.js
	$(NODE) bench/plot.js
	$(NODE) bench/class-list.js
	$(NODE) bench/slow-phone.js

soak: setup-test build
	SOAK_ACTIONS=10000 $(NODE_TEST) tests/page/soak.test.js

fuzz: setup-build
	$(TOOLS) bash scripts/fuzz.sh

clean:
	rm -rf dist pkg target

setup-run setup-build setup-check setup-test setup-browsers setup-bench:
	@bash scripts/setup.sh $(@:setup-%=%)
