package throng.render.gl;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;
import throng.render.GraphicsUnavailableException;
import throng.render.InputState;

/**
 * A GLFW window, whose events go to an {@link InputState}. On macOS it must be opened on the process's first thread.
 */
public final class Window implements GlContext {
    public static final int LEAST_WIDTH = 900;
    public static final int LEAST_HEIGHT = 660;

    private final long handle;
    private final InputState input = new InputState();
    private final IntBuffer first = BufferUtils.createIntBuffer(1);
    private final IntBuffer second = BufferUtils.createIntBuffer(1);
    private final FloatBuffer scale = BufferUtils.createFloatBuffer(1);
    private int width;
    private int height;
    private float density = 1;

    /** Points in a unit of the pointer's position, which is a point on some systems and a pixel on others. */
    private float pointerScale = 1;

    Window(String title, int width, int height) {
        try {
            if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
                // Otherwise GLFW tries Wayland first, whose library complains on standard error.
                GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
            }
            if (!GLFW.glfwInit()) {
                throw new GraphicsUnavailableException("there is no display");
            }
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
            GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, GLFW.GLFW_TRUE);
            GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
            handle = GLFW.glfwCreateWindow(width, height, title, 0, 0);
            if (handle == 0) {
                GLFW.glfwTerminate();
                throw new GraphicsUnavailableException("the display has no OpenGL 3.3");
            }
            GLFW.glfwMakeContextCurrent(handle);
            GL.createCapabilities();
        } catch (LinkageError | IllegalStateException e) {
            throw new GraphicsUnavailableException(String.valueOf(e.getMessage()));
        }
    }

    /** Opens a window of a size in points. It can be drawn in, and is hidden until {@link #reveal}. */
    public static Window open(String title, int width, int height) {
        Window window;
        try {
            window = new Window(title, width, height);
        } catch (GraphicsUnavailableException e) {
            throw new GraphicsUnavailableException(
                    "no window can be opened: " + e.getMessage() + ". 'throng render' needs no display.\n" + REMEDY);
        }
        GLFW.glfwSetWindowSizeLimits(
                window.handle, LEAST_WIDTH, LEAST_HEIGHT, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
        GLFW.glfwSwapInterval(1);
        window.listen();
        window.measure();
        return window;
    }

    /** Each setter returns the callback that it replaces, of which there is none. */
    private void listen() {
        GLFW.glfwSetCursorPosCallback(
                handle, (_, x, y) -> input.move((float) x * pointerScale, (float) y * pointerScale));
        GLFW.glfwSetScrollCallback(handle, (_, _, notches) -> input.scroll((float) notches));
        GLFW.glfwSetCharCallback(handle, (_, character) -> input.type(Character.toLowerCase((char) character)));
        GLFW.glfwSetMouseButtonCallback(handle, (_, button, action, modifiers) -> {
            if (action == GLFW.GLFW_PRESS) {
                input.press(button != GLFW.GLFW_MOUSE_BUTTON_LEFT || (modifiers & GLFW.GLFW_MOD_SHIFT) != 0);
            } else {
                input.release();
            }
        });
        GLFW.glfwSetKeyCallback(handle, (_, key, scancode, action, modifiers) -> {
            if (action != GLFW.GLFW_RELEASE) {
                switch (key) {
                    case GLFW.GLFW_KEY_ESCAPE -> input.type(InputState.ESCAPE);
                    case GLFW.GLFW_KEY_LEFT -> input.type(InputState.LEFT);
                    case GLFW.GLFW_KEY_RIGHT -> input.type(InputState.RIGHT);
                    case GLFW.GLFW_KEY_UP -> input.type(InputState.UP);
                    case GLFW.GLFW_KEY_DOWN -> input.type(InputState.DOWN);
                    case GLFW.GLFW_KEY_F1 -> input.type('?');
                    case GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER -> input.type(InputState.ENTER);
                    case GLFW.GLFW_KEY_DELETE, GLFW.GLFW_KEY_BACKSPACE -> input.type(InputState.DELETE);
                    default -> shortcut(key, scancode, modifiers);
                }
            }
        });
    }

    /** With Ctrl or Cmd a key types no character, so the usual shortcuts for undo, redo and save are typed here. */
    private void shortcut(int key, int scancode, int modifiers) {
        if ((modifiers & (GLFW.GLFW_MOD_CONTROL | GLFW.GLFW_MOD_SUPER)) != 0) {
            String name = String.valueOf(GLFW.glfwGetKeyName(key, scancode));
            if (name.matches("[zys]")) {
                input.type(name.equals("z") && (modifiers & GLFW.GLFW_MOD_SHIFT) != 0 ? 'y' : name.charAt(0));
            }
        }
    }

    /** Takes the events since the last call, after waiting up to so many seconds for one. False once it is closed. */
    public boolean poll(double seconds) {
        input.nextFrame();
        if (seconds > 0) {
            GLFW.glfwWaitEventsTimeout(seconds);
        } else {
            GLFW.glfwPollEvents();
        }
        measure();
        return !GLFW.glfwWindowShouldClose(handle);
    }

    private void measure() {
        GLFW.glfwGetFramebufferSize(handle, first, second);
        width = Math.max(1, first.get(0));
        height = Math.max(1, second.get(0));
        GLFW.glfwGetWindowContentScale(handle, scale, null);
        // Where the system's scale would leave the panel too little room, everything is drawn smaller.
        density = Math.min(scale.get(0), Math.min((float) width / LEAST_WIDTH, (float) height / LEAST_HEIGHT));
        density = Math.max(density, 0.25f);
        GLFW.glfwGetWindowSize(handle, first, second);
        pointerScale = width / density / Math.max(1, first.get(0));
    }

    public void reveal() {
        GLFW.glfwShowWindow(handle);
    }

    public void show(Framebuffer surface) {
        surface.show();
        GLFW.glfwSwapBuffers(handle);
    }

    public void setTitle(String title) {
        GLFW.glfwSetWindowTitle(handle, title);
    }

    public InputState input() {
        return input;
    }

    /** In pixels. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Pixels a point. */
    public float density() {
        return density;
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        Callbacks.glfwFreeCallbacks(handle);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }
}
