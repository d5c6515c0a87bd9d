/**
 * The Java API of throng: load a scenario, step it, and look at the people. This is the only package whose types are
 * kept compatible from release to release. The JVM needs {@code --add-modules jdk.incubator.vector}.
 */
@NullMarked
package throng.api;

import org.jspecify.annotations.NullMarked;
