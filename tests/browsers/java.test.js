// The Java programs that the Code view hands out.
import { testPrograms } from "../support/programs.js";

testPrograms("java");
