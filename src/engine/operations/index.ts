import { FLATTEN_OBJECT, UNFLATTEN_OBJECT } from "./dotted-keys";
import { FLATTEN } from "./flatten";
import { GATHER } from "./gather";
import type { Operation } from "./operation";
import { TO_TABLE } from "./table";
import { UNWRAP } from "./unwrap";

export const OPERATIONS: readonly Operation[] = [FLATTEN, UNWRAP, FLATTEN_OBJECT, UNFLATTEN_OBJECT, GATHER, TO_TABLE];
