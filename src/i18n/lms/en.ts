export default {
  'lms.notSent': 'Your work has not reached the learning platform yet.',
  'lms.unsent':
    'It is kept in this browser, and we keep trying. If you have to leave, open this course here again later.',
  'lms.unsentAndUnkept': 'This browser cannot keep it, so leave this page open until this message goes.',
  'lms.notCounted': 'This visit does not count.',
  'lms.preview': 'It is a preview: your answers and score are not recorded.',
  'lms.review': 'You are reviewing an attempt: new answers are not recorded.',
  'lms.reviewResent':
    'Your last answers had not reached the learning platform, and have been sent again. If your grade is not up to date, tell your teacher.',
  'lms.noLms': 'The course is not connected to a learning platform, so your answers and score are not recorded.',
};
