// Loaded first, this runs the seeded tests on all their seeds.
import { seeds } from "./random.js";

seeds.share = 1;
