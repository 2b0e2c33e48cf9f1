// Keeps chalk from asking the terminal and the environment about colours. The screen sets chalk's level itself.
export default {stdout: false, stderr: false};
