/**
 * Reads a text DXF drawing into flat lines and texts, each with its layer and its line in the file. It does not know
 * what a layer means. Internal.
 */
@NullMarked
package throng.scenarios.dxf;

import org.jspecify.annotations.NullMarked;
