/** What is made of frames: measurements, files, reports and pictures. None of it knows a particular model. Internal. */
@NullMarked
package throng.host.observe;

import org.jspecify.annotations.NullMarked;
