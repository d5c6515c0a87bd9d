package throng.render.gl;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** A texture of floats, on a texture unit of its own. */
public final class Texture {
    private final int name = GL33C.glGenTextures();
    private final int unit;
    private final int channels;
    private FloatBuffer texels = BufferUtils.createFloatBuffer(0);

    /** It has two channels or three. */
    public Texture(int unit, int channels) {
        this.unit = unit;
        this.channels = channels;
        bind();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_CLAMP_TO_EDGE);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_CLAMP_TO_EDGE);
    }

    /** An empty buffer for so many texels, to be filled before {@link #upload}. */
    public FloatBuffer open(int count) {
        if (texels.capacity() < count * channels) {
            texels = BufferUtils.createFloatBuffer(count * channels);
        }
        return texels.clear();
    }

    public void upload(int width, int height) {
        bind();
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                channels == 2 ? GL33C.GL_RG32F : GL33C.GL_RGB8,
                width,
                height,
                0,
                channels == 2 ? GL33C.GL_RG : GL33C.GL_RGB,
                GL33C.GL_FLOAT,
                texels.flip());
    }

    int bind() {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
        return unit;
    }
}
