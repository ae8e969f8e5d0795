import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";

const SAME_OWNER = -1;
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Only a privileged user can give a file away. Anyone else can still keep a group that they are in. */
function copyOwner(draft: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, SAME_OWNER]) {
    try {
      return fs.fchownSync(draft, owner, gid);
    } catch {
      continue;
    }
  }
}

/**
 * Node has no call for an ACL, and without it the group would get the ACL's mask. GNU cp copies one, and reads no
 * content.
 */
function copyAccessList(from: string, to: string): void {
  if (process.platform === "linux")
    spawnSync("/bin/cp", ["--attributes-only", "--preserve=mode,xattr", "--", from, to], { stdio: "ignore" });
}

/** @param stats those of the file that it will replace, if there is one */
function writeDraft(draftPath: string, content: Buffer, path: string, stats: fs.Stats | undefined): void {
  const draft = fs.openSync(draftPath, "wx", stats ? 0o600 : 0o666);
  try {
    fs.writeFileSync(draft, content);
    if (stats) {
      copyOwner(draft, stats);
      copyAccessList(path, draftPath);
      fs.fchmodSync(draft, stats.mode & 0o7777);
    }
    fs.fsyncSync(draft);
  } finally {
    fs.closeSync(draft);
  }
}

/**
 * The content is compared, since a quick change may leave the size and the time as they were. A new mode, owner or ACL
 * shows in the time of the last change.
 */
function rejectIfChanged(path: string, expected: Buffer, before: fs.Stats): void {
  const stampOf = ({ ino, size, mode, uid, gid, ctimeMs }: fs.Stats): string =>
    [ino, size, mode, uid, gid, ctimeMs].join();
  const isSame = before.size === expected.length && fs.readFileSync(path).equals(expected);
  if (!isSame || stampOf(fs.statSync(path)) !== stampOf(before))
    throw new Error("The file changed after it was read, so it was not replaced. Run the command again.");
}

/** Node hands over a signal only when its event loop polls, which it does between two of these turns. */
async function letSignalsArrive(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/**
 * Writes a draft beside the file and renames that over it, so that any failure leaves the old content whole.
 * @param expected what the file held when it was read, if it is an input
 */
export async function replaceFile(file: string, content: Buffer, expected?: Buffer): Promise<void> {
  const stats = expected || fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (stats && !stats.isFile()) throw new Error("Only a regular file can be replaced.");
  const path = stats ? fs.realpathSync.native(file) : file;
  // A rename would succeed on a read-only file.
  if (stats) fs.accessSync(path, fs.constants.W_OK);
  const draftPath = join(dirname(path), `.flatten-array-${randomBytes(6).toString("hex")}.tmp`);
  const cleanUp = (): void => {
    fs.rmSync(draftPath, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, endBy);
  };
  const endBy = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  // With a listener, a signal waits for the event loop. So there is one only while a draft exists.
  for (const signal of ENDING_SIGNALS) process.on(signal, endBy);
  try {
    writeDraft(draftPath, content, path, stats);
    await letSignalsArrive();
    if (expected && stats) rejectIfChanged(path, expected, stats);
    fs.renameSync(draftPath, path);
  } finally {
    await letSignalsArrive();
    cleanUp();
  }
}
