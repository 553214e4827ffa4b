import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;

/**
 * Takes Tomcat's file, a web application's file, a logger's name and a context path. Deploys the application, and
 * describes the logger as its code sees it. One Tomcat serves all questions, with the first one's file.
 */
final class TomcatProbe {
    private static Tomcat tomcat;

    private TomcatProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, TomcatProbe::deploy);
    }

    private static Object deploy(List<String> question) throws Exception {
        if (tomcat == null) {
            start(question.get(0));
        }
        Path application = Files.createTempDirectory("application");
        Path classes = Files.createDirectories(application.resolve("WEB-INF/classes"));
        Files.write(classes.resolve("logging.properties"), Probe.bytes(question.get(1)));
        Context context = tomcat.addContext(question.get(3), application.toString());

        ClassLoader outside = context.bind(null);
        try {
            Object logger = new JuliDescriber().logger(Logger.getLogger(question.get(2)));
            return Json.object("logger", logger, "container", context.getLogName());
        } finally {
            context.unbind(outside);
            tomcat.getHost().removeChild(context);
        }
    }

    private static void start(String file) throws Exception {
        StartUp.configureWith(Probe.bytes(file));
        tomcat = new Tomcat();
        tomcat.setBaseDir(Files.createTempDirectory("base").toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.start();
    }
}
