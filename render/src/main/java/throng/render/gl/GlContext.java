package throng.render.gl;

import org.lwjgl.system.Platform;
import throng.render.GraphicsUnavailableException;

/** An OpenGL 3.3 core context, current on the thread that opened it. */
public interface GlContext extends AutoCloseable {
    String REMEDY =
            "OpenGL 3.3 is needed. On Debian or Ubuntu: apt install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri."
                    + " On Fedora: dnf install mesa-libEGL mesa-libGL mesa-dri-drivers. Elsewhere, install the graphics card's driver.";

    /** One that shows nothing: surfaceless EGL where there is such a thing, and else a hidden window. */
    static GlContext offscreen() {
        String reasons = "";
        if (Platform.get() == Platform.LINUX) {
            try {
                return new EglContext();
            } catch (GraphicsUnavailableException | LinkageError | IllegalStateException e) {
                reasons = "EGL: " + e.getMessage() + "; ";
            }
        }
        try {
            return new Window("throng", 64, 64);
        } catch (GraphicsUnavailableException e) {
            throw new GraphicsUnavailableException(
                    "nothing here can draw (" + reasons + e.getMessage() + ").\n" + REMEDY);
        }
    }

    @Override
    void close();
}
