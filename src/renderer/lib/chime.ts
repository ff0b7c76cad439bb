/** Two notes a fifth apart, in hertz. */
const NOTES = [659, 988];
const GAP_SECONDS = 0.18;
const RING_SECONDS = 1.2;

export function playChime(): void {
  const audio = new AudioContext();
  NOTES.forEach((frequency, index) => {
    const startSeconds = audio.currentTime + index * GAP_SECONDS;
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0.25, startSeconds).exponentialRampToValueAtTime(0.001, startSeconds + RING_SECONDS);
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(volume).connect(audio.destination);
    tone.start(startSeconds);
    tone.stop(startSeconds + RING_SECONDS);
  });
  setTimeout(() => void audio.close(), 2000 * RING_SECONDS);
}
