package throng.host.observe.viewer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import throng.host.observe.show.Framing;
import throng.host.observe.show.Look;
import throng.host.observe.show.Portrayal;
import throng.host.observe.show.Setting;
import throng.render.Camera;
import throng.render.Input;
import throng.render.Scene;
import throng.render.gl.Surface;
import throng.render.hud.Canvas;
import throng.render.hud.Captions;
import throng.render.hud.Controls;
import throng.render.hud.Marks;
import throng.render.paint.Painter;

/** Everything in the window, and what each key does. It needs a current context, but no window. */
final class Screen implements AutoCloseable {
    private final Session session;
    private final Input input;
    private final Notice notice;
    private final Painter painter = new Painter();
    private final Canvas canvas = new Canvas();
    private final Captions captions = new Captions(canvas);
    private final Marks marks = new Marks(canvas);
    private final Rates rates = new Rates();
    private final Portrayal portrayal;
    private final Viewpoint viewpoint;
    private final Pointer pointer;
    private final Sheets sheets;
    private final Panel panel;
    private final Transport transport;
    private int loads;
    private boolean quit;

    Screen(Session session, Framing framing, Input input, Notice notice) {
        this.session = session;
        this.input = input;
        this.notice = notice;
        Controls controls = new Controls(canvas, input);
        portrayal = new Portrayal(session.shot().setting);
        viewpoint = new Viewpoint(framing);
        pointer = new Pointer(session, viewpoint.camera(), input);
        sheets = new Sheets(canvas, controls, session);
        panel = new Panel(canvas, controls, session, pointer, viewpoint, sheets);
        transport = new Transport(canvas, controls, session);
    }

    /** Acts on the input and draws a frame, so many seconds after the last. False once the user has quit. */
    boolean frame(Surface surface, float density, double seconds) {
        for (int k = 0; k < input.typed.length(); k++) {
            press(input.typed.charAt(k));
        }
        // The order matters: what was loaded before the player fell idle is in the shot that it hands over next.
        int loaded = session.loads();
        boolean settled = !session.player().isBusy();
        session.tick(seconds);
        if (settled && loaded != loads) {
            loads = loaded;
            viewpoint.startOver();
            pointer.forgetPerson();
        }
        rates.count(session.shot(), seconds);
        Scene scene =
                portrayal.scene(session.shot(), session.look(), session.player().clock());
        float height = surface.height() / density;
        Camera camera = viewpoint.camera();
        viewpoint.update(scene, surface.width() / density - Panel.WIDTH, height - Transport.HEIGHT);
        if (!sheets.isOpen()) {
            pointer.act(scene);
        }

        painter.paint(scene, camera, surface, density);
        canvas.begin(surface, density);
        canvas.clip(0, 0, camera.width(), camera.height());
        marks.draw(scene, camera);
        pointer.draw(canvas, marks, scene, portrayal);
        captions.title(scene, camera);
        captions.keys(scene, camera);
        notice.draw(canvas, camera.width(), 90);
        sheets.draw(camera.width(), camera.height());
        canvas.unclip();
        transport.draw(camera.height(), camera.width(), scene.crowd.time);
        panel.draw(camera.width(), height, scene, rates);
        canvas.end();
        if (input.clicked) {
            sheets.toggle(Sheets.Sheet.NONE);
        }
        return !quit;
    }

    private void press(char key) {
        Look look = session.look();
        Setting setting = session.shot().setting;
        switch (key) {
            case ' ' -> session.togglePause();
            case Input.RIGHT -> session.step(1);
            case Input.LEFT -> session.step(-1);
            case '+', '=' -> session.hasten(1);
            case '-' -> session.hasten(-1);
            case 'r' -> session.restart();
            case 'v' -> viewpoint.setOrbiting(!viewpoint.camera().orbiting());
            case 'f' -> viewpoint.fitOther();
            case 'c' -> session.setLook(look.with(after(look.colouring(setting), setting::offers)));
            case 'o' -> session.setLook(look.with(after(look.overlay(), setting::offers)));
            case 't' -> session.setLook(look.withTrails(!look.trails()));
            case '1' -> pointer.take(Pointer.Tool.INSPECT);
            case '2' -> pointer.take(Pointer.Tool.SCREAM);
            case '3' -> pointer.take(Pointer.Tool.CLOSE_EXIT);
            case 's' -> session.save();
            case 'b' -> sheets.toggle(Sheets.Sheet.BUILT_INS);
            case '?', 'h' -> sheets.toggle(Sheets.Sheet.KEYS);
            case Input.ESCAPE -> {
                if (!sheets.isOpen()) {
                    pointer.forgetPerson();
                }
                sheets.toggle(Sheets.Sheet.NONE);
            }
            case 'q' -> quit = true;
            default -> {}
        }
    }

    /** The next constant that is on offer, going round. */
    private static <E extends Enum<E>> E after(E present, Predicate<E> offered) {
        List<E> all = List.of(present.getDeclaringClass().getEnumConstants());
        return IntStream.rangeClosed(1, all.size())
                .mapToObj(further -> all.get((all.indexOf(present) + further) % all.size()))
                .filter(offered)
                .findFirst()
                .orElse(present);
    }

    Camera camera() {
        return viewpoint.camera();
    }

    @Override
    public void close() {
        canvas.close();
    }
}
