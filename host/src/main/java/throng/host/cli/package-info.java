/** The command line. It parses options and prints; the work is done elsewhere. Internal. */
@NullMarked
package throng.host.cli;

import org.jspecify.annotations.NullMarked;
