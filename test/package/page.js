import { configure } from "safeany";
import { smoke } from "./smoke.js";

const violations = [];
document.addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
if (location.search === "?interpret") configure({ compile: false });

const answer = await smoke();
// A violation of our own marks the point by which any earlier one has been reported.
await new Promise((resolve) => {
  document.addEventListener(
    "securitypolicyviolation",
    (event) => event.blockedURI === "inline" && resolve(),
  );
  document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
});
document.body.append(
  Object.assign(document.createElement("output"), {
    textContent: JSON.stringify({ answer, violations: violations.slice(0, -1) }),
  }),
);
