// Counts down what the server said was left. The browser's own time of day plays no part.

const SOON_SECONDS = 300;

class Clock {
  constructor(element, words, onZero) {
    Object.assign(this, { element, words, onZero, endsAt: Infinity });
    setInterval(() => this.tick(), 250);
  }

  get secondsLeft() {
    return (this.endsAt - performance.now()) / 1000;
  }

  set secondsLeft(seconds) {
    this.endsAt = seconds === null ? Infinity : performance.now() + seconds * 1000;
    this.hasRung = false;
    this.tick();
  }

  tick() {
    const left = Math.max(Math.floor(this.secondsLeft), 0);
    const two = (number) => String(Math.floor(number) % 60).padStart(2, "0");
    const hours = left >= 3600 ? `${Math.floor(left / 3600)}:` : "";
    const time = `${hours}${two(left / 60)}:${two(left)}`;
    const text = left < 24 * 3600 ? this.words.time_left.replace("{time}", time) : "";
    if (this.element.textContent !== text) this.element.textContent = text;
    this.element.classList.toggle("soon", left < SOON_SECONDS);
    if (this.secondsLeft <= 0 && !this.hasRung) {
      this.hasRung = true;
      this.onZero();
    }
  }
}
