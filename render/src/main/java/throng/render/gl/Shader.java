package throng.render.gl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;
import throng.render.Camera;

/** A program from the resources NAME.vert and NAME.frag, each of which starts with common.glsl. */
public final class Shader {
    private final int program = GL33C.glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();
    private final FloatBuffer matrix = BufferUtils.createFloatBuffer(16);
    private final float[] entries = new float[16];

    public Shader(String name) {
        attach(GL33C.GL_VERTEX_SHADER, name + ".vert");
        attach(GL33C.GL_FRAGMENT_SHADER, name + ".frag");
        GL33C.glLinkProgram(program);
        if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException("shader " + name + ": " + GL33C.glGetProgramInfoLog(program));
        }
    }

    private void attach(int type, String file) {
        int shader = GL33C.glCreateShader(type);
        GL33C.glShaderSource(shader, source("common.glsl"), source(file));
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(file + ": " + GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(program, shader);
    }

    private static String source(String file) {
        try (InputStream in = Shader.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes this the program that draws, as a camera sees things. */
    public Shader use(Camera camera) {
        GL33C.glUseProgram(program);
        GL33C.glUniformMatrix4fv(
                location("camera"), false, matrix.put(0, camera.matrix().get(entries)));
        return this;
    }

    public Shader set(String uniform, float value) {
        GL33C.glUniform1f(location(uniform), value);
        return this;
    }

    public Shader set(String uniform, float x, float y, float z, float w) {
        GL33C.glUniform4f(location(uniform), x, y, z, w);
        return this;
    }

    public Shader set(String uniform, boolean value) {
        GL33C.glUniform1i(location(uniform), value ? 1 : 0);
        return this;
    }

    public Shader set(String sampler, Texture texture) {
        GL33C.glUniform1i(location(sampler), texture.bind());
        return this;
    }

    private int location(String uniform) {
        Integer known = locations.get(uniform);
        if (known == null) {
            known = GL33C.glGetUniformLocation(program, uniform);
            locations.put(uniform, known);
        }
        return known;
    }
}
