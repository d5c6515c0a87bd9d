package throng.render;

/** The colours of everything that is not data, as 0xAARRGGBB. */
public final class Theme {
    public static final int NIGHT = 0xff0a0d13;
    public static final int CARD = 0xf50e121a;
    public static final int CONTROL = 0xff1a202c;
    public static final int HOVER = 0xff273043;
    public static final int RULE = 0xff262e3d;
    public static final int TEXT = 0xffe9edf4;
    public static final int MUTED = 0xff96a1b5;
    public static final int FAINT = 0xff525c6e;
    public static final int ACCENT = 0xff6cb6ff;
    public static final int ALARM = 0xffffb13d;
    public static final int OPEN = 0xff29d49e;
    public static final int CLOSED = 0xffff6b3d;

    private Theme() {}

    /** A colour with another opacity, from 0 to 1. */
    public static int alpha(int colour, float opacity) {
        return Math.round(Math.clamp(opacity, 0, 1) * 255) << 24 | (colour & 0xffffff);
    }

    public static float red(int colour) {
        return (colour >> 16 & 255) / 255f;
    }

    public static float green(int colour) {
        return (colour >> 8 & 255) / 255f;
    }

    public static float blue(int colour) {
        return (colour & 255) / 255f;
    }
}
