// Small helpers for the page.
const byId = id => document.getElementById(id);
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The item with the least distance, if that is within the reach.
function nearest(items, distanceOf, reach = Infinity) {
  let best = null;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < reach) {
      [best, reach] = [item, distance];
    }
  }
  return best;
}

// Tells a drag from a click. Each handler gets a place in pixels of the surface; a drag gets how far it went.
function followPointer(surface, { hover, drag, click, zoom }) {
  const CLICK_SLACK = 4, WHEEL_PER_DOUBLING = 200;
  const placeOf = event => {
    const box = surface.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  };
  let held = null, hasMoved = false;
  surface.addEventListener("pointerdown", event => {
    [held, hasMoved] = [event.button === 0 ? placeOf(event) : null, false];
  });
  surface.addEventListener("pointermove", event => {
    const place = placeOf(event);
    if (!held || !event.buttons) {
      hover(place);
    } else if (hasMoved || Math.hypot(place.x - held.x, place.y - held.y) > CLICK_SLACK) {
      surface.setPointerCapture(event.pointerId);
      drag({ x: place.x - held.x, y: place.y - held.y });
      [held, hasMoved] = [place, true];
    }
  });
  surface.addEventListener("click", event => {
    // A click from the keyboard has no count.
    if (hasMoved && event.detail > 0) {
      event.preventDefault();
    } else {
      click(placeOf(event), event);
    }
  });

  // The wheel scrolls the page until the surface is clicked or Ctrl is held, so that a reader is not caught in it.
  surface.addEventListener("wheel", event => {
    if (event.ctrlKey || document.activeElement === surface) {
      event.preventDefault();
      const turn = (event.deltaY || event.deltaX) * (event.deltaMode ? 30 : 1);
      zoom(2 ** (-turn / WHEEL_PER_DOUBLING), placeOf(event), event.shiftKey);
    }
  }, { passive: false });
}

// Runs the action of a key, by its name in lower case. Keys with Ctrl or Alt stay the browser's.
function followKeys(surface, actions) {
  surface.addEventListener("keydown", event => {
    const action = actions[event.key.toLowerCase()];
    if (action && event.target === surface && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action(event.shiftKey);
    }
  });
}
