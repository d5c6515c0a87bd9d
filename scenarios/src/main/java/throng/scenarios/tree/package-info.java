/**
 * A scenario file as a tree whose nodes know their lines, and typed, checked access to it. It knows no scenario key.
 * Internal.
 */
@NullMarked
package throng.scenarios.tree;

import org.jspecify.annotations.NullMarked;
