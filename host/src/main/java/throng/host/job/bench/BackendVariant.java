package throng.host.job.bench;

import java.util.ArrayList;
import java.util.List;
import throng.host.backend.Accelerator;
import throng.host.backend.BackendRequest;
import throng.host.backend.BackendRequest.Kind;

/**
 * A back end with its thread count or device.
 *
 * @param name short, as in {@code cpu:2} or {@code tornado:0}
 * @param hardware what it runs on
 */
public record BackendVariant(String name, String hardware, BackendRequest request) {
    /**
     * The CPU back ends, on one thread and on those asked for, then the devices. A request that names particular back
     * ends gets only those.
     */
    public static List<BackendVariant> all(BackendRequest asked, List<Accelerator.Device> devices) {
        List<BackendVariant> all = new ArrayList<>();
        all.add(new BackendVariant(
                "reference",
                "portable kernels on one thread",
                BackendRequest.of(Kind.REFERENCE).withThreads(1)));
        all.add(new BackendVariant("cpu:1", "vectors on one thread", BackendRequest.cpu(1)));
        if (asked.threads() > 1) {
            all.add(new BackendVariant(
                    "cpu:" + asked.threads(),
                    "vectors on " + asked.threads() + " threads",
                    BackendRequest.cpu(asked.threads())));
        }
        for (Accelerator.Device device : devices) {
            if (asked.device().orElse(device.number()) == device.number()) {
                all.add(new BackendVariant(
                        "tornado:" + device.number(), device.toString(), asked.onDevice(device.number())));
            }
        }
        // A device is only of interest beside the CPU.
        BackendVariant best =
                all.stream().filter(one -> !one.isDevice()).toList().getLast();
        return all.stream()
                .filter(one -> asked.kind() == Kind.AUTO
                        || asked.kind() == one.request.kind()
                        || (asked.kind() == Kind.TORNADO && one.equals(best)))
                .toList();
    }

    public boolean isDevice() {
        return request.kind() == Kind.TORNADO;
    }
}
