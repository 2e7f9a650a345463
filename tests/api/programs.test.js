// The programs that the Code view hands out. Java's are in tests/browsers/, as it is slow to start.
import { testPrograms } from "../support/programs.js";

for (const language of ["python", "cpp", "js"]) testPrograms(language);
