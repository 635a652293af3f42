package dev.bursar.bench.deducts;

import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** The same web server as Bursar's, doing nothing. No server on this machine could be faster than this. */
final class EmptyHandler {
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final Duration MEASURED = Duration.ofSeconds(5);

    private EmptyHandler() {}

    static double requestsPerSecond(Path folder) throws LifecycleException, InterruptedException {
        Tomcat tomcat = new Tomcat();
        tomcat.setSilent(true);
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
        Tomcat.addServlet(tomcat.addContext("", null), "empty", new HttpServlet() {
                    @Override
                    protected void doPost(HttpServletRequest request, HttpServletResponse response) {}
                })
                .addMapping("/");
        tomcat.start();
        try {
            List<Integer> port = List.of(tomcat.getConnector().getLocalPort());
            Load load = new Load("", 32, 1, () -> Request.post("/", "{}"));
            ClosedLoop.run(port, load, WARM_UP);
            return ClosedLoop.run(port, load, MEASURED).commands() / (double) MEASURED.toSeconds();
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
    }
}
