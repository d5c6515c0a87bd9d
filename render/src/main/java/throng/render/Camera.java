package throng.render;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Looks at a point of the floor, straight down or from an orbit. Places on the screen are in points from the top left
 * corner; a point is one pixel, or more on a dense display.
 */
public final class Camera {
    public static final float LOWEST_TILT = 5;
    public static final float HIGHEST_TILT = 89;

    private static final float FIELD_OF_VIEW = (float) Math.toRadians(32);
    private static final float FINEST = 0.002f;
    private static final float COARSEST = 100;
    private static final float FILLED = 0.86f;

    private final Matrix4f matrix = new Matrix4f();
    private final Vector4f clip = new Vector4f();
    private final Vector3f eye = new Vector3f();
    private final Vector3f before = new Vector3f();
    private final Vector3f after = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final int[] unitViewport = {0, 0, 1, 1};
    private float width = 1;
    private float height = 1;
    private float x;
    private float y;
    private float scale = 0.1f;
    private float turn = -20;
    private float tilt = 38;
    private boolean orbiting;

    public void resize(float newWidth, float newHeight) {
        width = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
        update();
    }

    public void setOrbiting(boolean on) {
        orbiting = on;
        update();
    }

    /** In degrees: anticlockwise from looking north, and down from the horizon. */
    public void setAngles(float newTurn, float newTilt) {
        turn = newTurn;
        tilt = Math.clamp(newTilt, LOWEST_TILT, HIGHEST_TILT);
        update();
    }

    public void orbit(float moreTurn, float moreTilt) {
        setAngles(turn + moreTurn, tilt + moreTilt);
    }

    public void lookAt(double localX, double localY) {
        x = (float) localX;
        y = (float) localY;
        update();
    }

    /** Sets how many metres the picture is wide, at its middle. */
    public void setSpan(double metres) {
        scale = Math.clamp((float) metres / width, FINEST, COARSEST);
        update();
    }

    /** Shows the whole of a box, with a margin. */
    public void fit(Envelope box) {
        lookAt(box.centre().x, box.centre().y);
        setSpan(Math.max(box.getWidth(), box.getHeight() * width / height) / FILLED);
        // In perspective the corners do not move in proportion, so the right distance is approached in steps.
        Envelope seen = new Envelope();
        for (int round = 0; orbiting && round < 24; round++) {
            seen.setToNull();
            boolean inFront = true;
            for (int corner = 0; corner < 4; corner++) {
                double cornerX = corner < 2 ? box.getMinX() : box.getMaxX();
                double cornerY = corner % 2 == 0 ? box.getMinY() : box.getMaxY();
                inFront &= project((float) cornerX, (float) cornerY, 0, after);
                seen.expandToInclude(after.x, after.y);
            }
            double filled = inFront ? Math.max(seen.getWidth() / width, seen.getHeight() / height) : 2;
            if (filled < 1.2) {
                Coordinate middle = seen.centre();
                pan((float) (middle.x + width / 2) / 2, (float) (middle.y + height / 2) / 2, width / 2, height / 2);
            }
            setSpan(scale * width * Math.cbrt(Math.min(filled, 2) / 0.94));
        }
    }

    /** Magnifies, while the floor under a place on the screen stays there. */
    public void zoom(float screenX, float screenY, float factor) {
        boolean onFloor = floorAt(screenX, screenY, before);
        setSpan(scale * width / factor);
        if (onFloor) {
            holdUnder(screenX, screenY);
        }
    }

    /** Drags the floor from one place on the screen to another. */
    public void pan(float fromX, float fromY, float toX, float toY) {
        if (floorAt(fromX, fromY, before)) {
            holdUnder(toX, toY);
        }
    }

    private void holdUnder(float screenX, float screenY) {
        if (floorAt(screenX, screenY, after)) {
            lookAt(x + before.x - after.x, y + before.y - after.y);
        }
    }

    /** Finds the local point that a place on the screen shows. False at the horizon and above. */
    public boolean floorAt(float screenX, float screenY, Vector3f point) {
        matrix.unprojectRay(screenX / width, 1 - screenY / height, unitViewport, point, ray);
        if (ray.normalize().z > -0.02f) {
            return false;
        }
        point.fma(-point.z / ray.z, ray);
        return true;
    }

    /** Finds a local point's place on the screen, and as z the points that a metre takes there. False if behind. */
    public boolean project(float localX, float localY, float z, Vector3f place) {
        matrix.transform(clip.set(localX, localY, z, 1));
        place.set((1 + clip.x / clip.w) * width / 2, (1 - clip.y / clip.w) * height / 2, focalLength() / clip.w);
        return clip.w > 0;
    }

    /** The points that a metre takes on the screen, times the w of its clip coordinates. */
    public float focalLength() {
        return orbiting ? height / 2 / (float) Math.tan(FIELD_OF_VIEW / 2) : 1 / scale;
    }

    private void update() {
        if (orbiting) {
            float distance = scale * focalLength();
            double around = Math.toRadians(turn);
            double down = Math.toRadians(tilt);
            eye.set(Math.sin(around) * Math.cos(down), -Math.cos(around) * Math.cos(down), Math.sin(down))
                    .mul(distance);
            matrix.setPerspective(FIELD_OF_VIEW, width / height, distance / 20, distance * 200)
                    .lookAt(eye.x, eye.y, eye.z, 0, 0, 0, 0, 0, 1);
        } else {
            matrix.setOrthoSymmetric(width * scale, height * scale, -100, 100);
        }
        matrix.translate(-x, -y, 0);
    }

    /** From local to clip coordinates. Not to be changed. */
    public Matrix4f matrix() {
        return matrix;
    }

    /** Metres a point, at the middle of the picture. */
    public float scale() {
        return scale;
    }

    public float width() {
        return width;
    }

    public float height() {
        return height;
    }

    public boolean orbiting() {
        return orbiting;
    }
}
