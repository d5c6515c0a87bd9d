/** Readers of the files that users bring from other programs. Each names the file and line of what it refuses. Internal. */
@NullMarked
package throng.scenarios.formats;

import org.jspecify.annotations.NullMarked;
