; The sieve of Eratosthenes, over lists.
(define (range from to)
  (if (> from to) '() (cons from (range (+ from 1) to))))

(define (filter keep? items)
  (cond ((null? items) '())
        ((keep? (car items)) (cons (car items) (filter keep? (cdr items))))
        (else (filter keep? (cdr items)))))

(let sieve ((candidates (range 2 50)))
  (if (null? candidates)
      '()
      (let* ((prime (car candidates))
             (spared? (lambda (n) (not (= 0 (remainder n prime))))))
        (cons prime (sieve (filter spared? (cdr candidates)))))))
