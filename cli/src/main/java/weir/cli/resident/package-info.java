/**
 * A process that stays after a command, so that the next one finds its code compiled.
 *
 * <p>A resident runs one command at a time, and only for a client that was started as it was: see
 * {@link weir.cli.resident.Origin}. It listens only while it is idle, so a client that finds nobody
 * listening starts another. Whenever it cannot be sure that a command has left nothing behind, it
 * ends.
 */
@NullMarked
package weir.cli.resident;

import org.jspecify.annotations.NullMarked;
