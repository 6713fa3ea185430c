const slides = document.querySelectorAll("section");
let shown = 0;

// The address holds the slide's number, so that a reload or a link comes back to it.
function show(index) {
  slides[shown].classList.remove("shown");
  shown = Math.max(0, Math.min(slides.length - 1, index));
  slides[shown].classList.add("shown");
  history.replaceState(null, "", "#" + (shown + 1));
}

function followAddress() {
  show((parseInt(location.hash.slice(1), 10) || 1) - 1);
}

const strides = {
  ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, End: Infinity,
  ArrowLeft: -1, ArrowUp: -1, PageUp: -1, Backspace: -1, Home: -Infinity,
};
addEventListener("keydown", event => {
  if (event.key in strides && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(shown + strides[event.key]);
  }
});
addEventListener("click", event => {
  if (getSelection().isCollapsed) show(shown + (event.clientX < innerWidth / 4 ? -1 : 1));
});
addEventListener("hashchange", followAddress);
document.body.classList.add("stepped");
followAddress();
