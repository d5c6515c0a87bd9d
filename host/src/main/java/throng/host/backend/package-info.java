/** The three ways to run a model's phases, and the choice between them. It knows no model. Internal. */
@NullMarked
package throng.host.backend;

import org.jspecify.annotations.NullMarked;
