package throng.host.backend;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The way to TornadoVM, in a build with it. No class of the SDK is loaded unless the JVM was started with it. */
final class Tornado {
    private Tornado() {}

    static synchronized Accelerator connect(boolean fastMath) throws DeviceUnavailableException {
        Module runtime = ModuleLayer.boot()
                .findModule("tornado.runtime")
                .orElseThrow(() -> new DeviceUnavailableException(
                        Boolean.getBoolean("throng.noGpu")
                                ? "the launcher found no driver of a GPU"
                                : "no TornadoVM SDK is loaded"));
        configure(fastMath);
        DriverLog.divert();
        try {
            return new TornadoAccelerator(runtime.getDescriptor().rawVersion().orElse("of unknown version"), fastMath);
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceUnavailableException(unloadableLibrary().orElseGet(() -> explain(e)));
        }
    }

    private static String explain(Throwable error) {
        String reason = BackendException.reason(error);
        // Its own message then speaks of falling back to sequential code, which does not happen here.
        return reason.matches("(?i).*(sequential|no .*(device|platform)|platform is not).*")
                ? "TornadoVM found no device, so the GPU's driver may be missing"
                : "TornadoVM could not start (" + reason + ")";
    }

    /** TornadoVM says "not found" of a library that is there and does not load, and drops the linker's reason. */
    @SuppressWarnings("restricted") // The launchers enable native access.
    private static Optional<String> unloadableLibrary() {
        for (String folder : System.getProperty("java.library.path", "").split(File.pathSeparator, -1)) {
            try (DirectoryStream<Path> libraries =
                    Files.newDirectoryStream(Path.of(folder), System.mapLibraryName("tornado-*"))) {
                for (Path library : libraries) {
                    System.load(library.toAbsolutePath().toString());
                }
            } catch (UnsatisfiedLinkError e) {
                return Optional.of("TornadoVM's native library does not load (" + BackendException.reason(e) + ")");
            } catch (IOException e) {
                // A library path may name folders that do not exist.
            }
        }
        return Optional.empty();
    }

    /** TornadoVM reads these once, when it is first used in a JVM. */
    private static void configure(boolean fastMath) {
        // By default, a kernel that fails to compile silently runs as sequential Java.
        System.setProperty("tornado.recover.bailout", "False");
        // The velocity solver is past the default inlining limit.
        System.setProperty("tornado.compiler.fullInlining", "True");
        System.setProperty("tornado.tvm.maxbytecodesize", "65536");
        // Its own cap is 4 GB whatever the device has. Device.requireRoom checks the real one.
        System.setProperty("tornado.device.memory", "1024GB");
        if (!fastMath) {
            System.setProperty("tornado.enable.fma", "False");
            System.setProperty("tornado.enable.nativeFunctions", "False");
            System.setProperty("tornado.enable.mathOptimizations", "False");
            System.setProperty("tornado.enable.fastMathOptimizations", "False");
            System.setProperty("tornado.cuda.compiler.flags", "--fmad=false");
        }
    }
}
