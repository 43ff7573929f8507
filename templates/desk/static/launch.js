// The pages that an LMS opens go on by themselves where they can.
const enter = document.getElementById("enter");
if (enter && window.top === window) location.replace(enter.href);

document.getElementById("picked")?.submit();

if (document.getElementById("registered")) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}
