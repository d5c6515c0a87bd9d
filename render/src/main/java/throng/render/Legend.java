package throng.render;

import java.util.List;

/**
 * Says what colours mean.
 *
 * @param labels evenly spaced along a ramp, or one for each class; none where colours only tell things apart
 */
public record Legend(String title, Palette palette, List<String> labels) {}
