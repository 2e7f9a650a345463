// Short tones. No sound device is touched until the first is played.

export interface Tone {
  hertz: number;
  seconds: number;
  shape: OscillatorType;
  volume: number;
}

const ATTACK_SECONDS = 0.005;
const SILENCE = 0.0001;

let context: AudioContext | undefined;

/** A browser lets sound begin only during a click or a key press, so call this from one. */
export const allowSound = () => void (context ??= new AudioContext()).resume();

export function playTone({ hertz, seconds, shape, volume }: Tone) {
  if (!context) return;
  const [oscillator, envelope] = [context.createOscillator(), context.createGain()];
  const start = context.currentTime;
  oscillator.type = shape;
  oscillator.frequency.value = hertz;
  envelope.gain.setValueAtTime(0, start);
  envelope.gain.linearRampToValueAtTime(volume, start + ATTACK_SECONDS);
  envelope.gain.exponentialRampToValueAtTime(SILENCE, start + seconds);
  oscillator.connect(envelope).connect(context.destination);
  oscillator.start(start);
  oscillator.stop(start + seconds);
}
