import { FLATTEN } from "./flatten";
import { GATHER } from "./gather";
import type { Operation } from "./operation";
import { FROM_PATHS, TO_PATHS } from "./paths";
import { TO_TABLE } from "./table";
import { UNWRAP } from "./unwrap";

export const OPERATIONS: readonly Operation[] = [FLATTEN, UNWRAP, TO_PATHS, FROM_PATHS, GATHER, TO_TABLE];
