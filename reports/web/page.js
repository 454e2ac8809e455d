// Joins the parts of the page. All calculation, and every word, comes from the server.
import { start } from "./scripts/work.js";
import "./scripts/audit.js";
import "./scripts/comparison.js";
import "./scripts/decisions.js";
import "./scripts/fixing.js";
import "./scripts/frame.js";
import "./scripts/intake.js";
import "./scripts/letter.js";
import "./scripts/papers.js";
import "./scripts/reading.js";
import "./scripts/resubmission.js";
import "./scripts/saving.js";
import "./scripts/sheet.js";
import "./scripts/start.js";
import "./scripts/verdict.js";

start();
