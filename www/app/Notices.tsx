// The page's three live regions. Each stays in the document, so that screen readers keep listening.
import { alerts, announcement, toastText } from "#state/notices.ts";

export const Alert = () => (
  <div id="alert" role="alert">
    {[...new Set(Object.values(alerts.value))].map((message) => (
      <p key={message}>{message}</p>
    ))}
  </div>
);

export const Announcer = () => (
  <p id="announcer" class="unseen" aria-live="polite">
    {announcement.value || undefined}
  </p>
);

export const Toast = () => (
  <p id="toast" role="status">
    {toastText.value || undefined}
  </p>
);
