package dev.bursar.server.http;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpUpgradeHandler;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.Request;
import org.apache.coyote.UpgradeToken;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

/** A request as Tomcat holds it, for what the servlet API cannot do without a thread that waits. */
public final class Exchange implements ApplicationBufferHandler {
    private static final String ATTRIBUTE = Exchange.class.getName();

    private final Request request;
    private ByteBuffer piece = EMPTY_BUFFER;
    private boolean handedOver;

    Exchange(Request request) {
        this.request = request;
    }

    public static Exchange of(HttpServletRequest request) {
        return (Exchange) requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    static boolean isAttachedTo(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) != null;
    }

    void attachTo(HttpServletRequest servletRequest) {
        servletRequest.setAttribute(ATTRIBUTE, this);
    }

    /** Whether reading the body to its end might have to wait for the client. */
    boolean isBodyPending() {
        if (request.isFinished()) {
            return false;
        }
        // True has Tomcat look in the socket too, for many clients send the body just behind the headers.
        request.action(ActionCode.AVAILABLE, true);
        long declared = request.getContentLengthLong();
        return declared < 0 || request.getBytesRead() + request.getAvailable() < declared;
    }

    Response response() {
        return (Response) request.getResponse().getNote(CoyoteAdapter.ADAPTER_NOTES);
    }

    /** Answers {@code Expect: 100-continue}, if that was sent. */
    void inviteBody() {
        request.action(ActionCode.ACK, ContinueResponseTiming.ALWAYS);
    }

    /** What has arrived, valid until the next call. Unlike the servlet's stream, this works after the reply too. */
    ByteBuffer read() throws IOException {
        int bytes = request.doRead(this);
        if (bytes < 0 && !request.isFinished()) {
            throw new IOException("The body broke off");
        }
        return bytes > 0 ? piece : EMPTY_BUFFER;
    }

    /** Closes the connection after the reply. Otherwise Tomcat would have a thread wait for the rest of the body. */
    void abandonBody() {
        int status = request.getResponse().getStatus();
        request.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        // Tomcat takes that for a fault, and would put its own answer in place of the one that was written.
        request.getResponse().setStatus(status);
        request.getResponse().setErrorReported();
    }

    /** Gives the connection to the handler once this request returns, and frees all else that the request holds. */
    public void handOver(HttpUpgradeHandler handler) {
        request.action(ActionCode.UPGRADE, new UpgradeToken(handler, null, null, "stream"));
        handedOver = true;
    }

    boolean isHandedOver() {
        return handedOver;
    }

    @Override
    public void setByteBuffer(ByteBuffer buffer) {
        piece = buffer;
    }

    @Override
    public ByteBuffer getByteBuffer() {
        return piece;
    }

    @Override
    public void expand(int size) {}
}
