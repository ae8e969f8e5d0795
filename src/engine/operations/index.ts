import { FLATTEN } from "./flatten";
import type { Operation } from "./operation";
import { FROM_PATHS, TO_PATHS } from "./paths";

export const OPERATIONS: readonly Operation[] = [FLATTEN, TO_PATHS, FROM_PATHS];
