package throng.host.cli;

/**
 * Loads the Vector API into a running JVM. Asked for by {@code --add-modules}, it makes the JVM begin every command
 * with a warning that no option turns off. Loaded this way, it is compiled to the same vector instructions.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Whether the module is there now. The JVM needs the {@code --add-exports} of jvm.options for this to load it. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
