export { planTriads, type Triad } from "../interview/plan.js";
